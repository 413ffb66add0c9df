import { createContext, type ReactNode } from 'react'

export const FlightContext = createContext('unknown')
export const GateContext = createContext('unknown')

export function FlightProvider({
  flight,
  children,
}: {
  flight: string
  children: ReactNode
}) {
  return <FlightContext value={flight}>{children}</FlightContext>
}

export function GateProvider({
  gate,
  children,
}: {
  gate: string
  children: ReactNode
}) {
  return <GateContext value={gate}>{children}</GateContext>
}
