import type { SubscriptionCallback } from 'pinia'

export const log: SubscriptionCallback<unknown> = (mutation) =>
  console.log(mutation.type)
