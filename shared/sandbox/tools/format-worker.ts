import { formatCompiled, formatFile } from '../../code/format'
import { serve } from './calls'

const methods = { formatCompiled, formatFile }

export type FormatMethods = typeof methods

serve(methods)
