import './quantity.test'
import './Order.test'
import { report } from '../../../shared/lessons/testing/report'

report()
