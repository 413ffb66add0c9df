import { clsx } from 'clsx'
import { Tabs } from 'radix-ui'
import { useState, type ComponentProps } from 'react'
import '../../../../shared/lessons/component-libraries/utilities.css'

function Pill({ className, ...props }: ComponentProps<'button'>) {
  return (
    <button
      className={clsx('rounded-full px-4', className)}
      {...props}
    />
  )
}

export default function App() {
  const [tab, setTab] = useState('cart')

  return (
    <Tabs.Root value={tab} onValueChange={setTab} className="stack">
      <Tabs.List className="row" aria-label="Checkout">
        <Tabs.Trigger value="cart" asChild>
          <Pill>Cart</Pill>
        </Tabs.Trigger>
        <Tabs.Trigger value="delivery" asChild>
          <Pill>Delivery</Pill>
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="cart">
        Two teas{' '}
        <button onClick={() => setTab('delivery')}>Continue</button>
      </Tabs.Content>
      <Tabs.Content value="delivery">Arrives on Friday</Tabs.Content>
    </Tabs.Root>
  )
}
