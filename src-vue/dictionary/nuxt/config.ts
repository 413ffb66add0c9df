import { useRuntimeConfig } from '#imports'

export const useApiUrl = () => useRuntimeConfig().public.apiUrl
