import { zodResolver } from '@hookform/resolvers/zod'
import { useForm, useWatch, type Control } from 'react-hook-form'
import { z } from 'zod'

const schema = z.object({
  name: z
    .string()
    .min(1, 'Choose a name')
    .max(8, 'Eight letters at most'),
})

function Address({ control }: { control: Control<{ name: string }> }) {
  const name = useWatch({ control, name: 'name' })
  return <p className="muted">example.com/{name}</p>
}

export default function App() {
  const { register, handleSubmit, control, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { name: '' },
    mode: 'all',
  })

  const submit = handleSubmit((values) => {
    console.log('Joined as', values.name)
  })

  return (
    <>
      <form className="row" onSubmit={submit}>
        <label>
          Name <input {...register('name')} />
        </label>
        <button>Join</button>
      </form>
      <Address control={control} />
      <p role="alert">{formState.errors.name?.message}</p>
    </>
  )
}
