/* eslint-disable @typescript-eslint/no-unused-vars */
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { FlightProvider, GateProvider } from './providers'
import Ticket from './Ticket'

// Create a root here, and render the ticket into it.
