import { Collapsible } from 'radix-ui'
import { useState } from 'react'
import Button from './Button'

export default function App() {
  const [isOpen, setIsOpen] = useState(false)

  return (
    <Collapsible.Root
      open={isOpen}
      onOpenChange={setIsOpen}
      className="stack"
    >
      <Collapsible.Trigger asChild>
        <Button className="font-bold">
          {isOpen ? 'Hide details' : 'Show details'}
        </Button>
      </Collapsible.Trigger>
      <Collapsible.Content>Ships in two days</Collapsible.Content>
    </Collapsible.Root>
  )
}
