import { serve } from '../../shared/sandbox/tools/calls'
import { sampleApp, translate, type Files, type TranslateOptions } from '../translate'

const methods = {
  translate: (
    files: Files,
    language: TranslateOptions['language'],
    onProgress: TranslateOptions['onProgress'],
  ) => translate(files, { language, onProgress }),
  sampleApp,
}

export type TranslatorMethods = typeof methods

serve(methods)
