import type { FormatMethods } from '../../../shared/sandbox/tools/format-worker'
import { toolWorker } from '../sandbox/compiler'

export const callPrettier = toolWorker<FormatMethods>('format-worker')

export const canFormat = (file: string): boolean =>
  /\.(m?[jt]s|[jt]sx|vue|html|s?css|json)$/.test(file)
