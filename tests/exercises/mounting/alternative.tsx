import * as React from 'react'
import * as client from 'react-dom/client'
import { FlightProvider, GateProvider } from './providers'
import Ticket from './Ticket'

function Providers({ children }) {
  return (
    <GateProvider gate="B7">
      <FlightProvider flight="TD 204">{children}</FlightProvider>
    </GateProvider>
  )
}

const root = client.createRoot(document.querySelector('#app'))
root.render(
  <Providers>
    <React.StrictMode>{React.createElement(Ticket, { seat: '14C' })}</React.StrictMode>
  </Providers>,
)
