import { useContext } from 'react'
import { FlightContext, GateContext } from './providers'

export default function Ticket({ seat }: { seat: string }) {
  console.log('Ticket ran')

  const flight = useContext(FlightContext)
  const gate = useContext(GateContext)

  return (
    <div className="card">
      <h2>Flight: {flight}</h2>
      <p>Gate: {gate}</p>
      <p>Seat: {seat}</p>
    </div>
  )
}
