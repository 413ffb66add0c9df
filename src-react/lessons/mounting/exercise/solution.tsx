import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { FlightProvider, GateProvider } from './providers'
import Ticket from './Ticket'

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <FlightProvider flight="TD 204">
      <GateProvider gate="B7">
        <Ticket seat="14C" />
      </GateProvider>
    </FlightProvider>
  </StrictMode>,
)
