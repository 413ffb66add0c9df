import { Collapsible } from 'radix-ui'
import { useState } from 'react'

export function Delivery() {
  const [open, setOpen] = useState(false)

  return (
    <Collapsible.Root open={open} onOpenChange={setOpen}>
      <Collapsible.Trigger>Delivery</Collapsible.Trigger>
      <Collapsible.Content>Arrives on Friday</Collapsible.Content>
    </Collapsible.Root>
  )
}
