import '../../shared/styles/single-page.css'
import { startPage } from '../../shared/tasks/browser/page'
import { mount } from './mount'

startPage(mount)
