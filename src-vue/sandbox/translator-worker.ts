import { serve } from '../../shared/sandbox/tools/calls'
import { sampleApp, translate } from '../translate'

const methods = { translate, sampleApp }

export type TranslatorMethods = typeof methods

serve(methods)
