import { zodResolver } from '@hookform/resolvers/zod'
import { useState } from 'react'
import { Controller, useForm } from 'react-hook-form'
import { z } from 'zod'
import Places from './Places'

const message = 'One to six guests'
const schema = z.object({
  guests: z.number(message).min(1, message).max(6, message),
  place: z.string().min(1, 'Choose a place'),
})

export default function App() {
  const [booking, setBooking] = useState('')
  const { register, handleSubmit, control, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { guests: 2, place: '' },
    mode: 'onChange',
  })
  const { errors } = formState

  const submit = handleSubmit(({ guests, place }) => {
    setBooking(`Table for ${guests}, ${place}`)
  })

  return (
    <form onSubmit={submit}>
      <label>
        Guests
        <input type="number" {...register('guests')} />
      </label>
      <div className="row">
        <Controller
          name="place"
          control={control}
          render={({ field }) => <Places value={field.value} onChange={field.onChange} />}
        />
        <button>Book</button>
      </div>
      <div className="row">
        <p role="alert">{errors.guests?.message}</p>
        <p role="alert">{errors.place?.message}</p>
        <p role="status">{booking}</p>
      </div>
    </form>
  )
}
