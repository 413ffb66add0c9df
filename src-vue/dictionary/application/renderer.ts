import { createRenderer, nodeOps, patchProp } from 'vue'

export const { createApp } = createRenderer({ ...nodeOps, patchProp })
