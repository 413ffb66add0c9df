import { useForm } from 'react-hook-form'
import { save } from '../parts/api'

export function Join() {
  const { register, handleSubmit, formState } = useForm({
    defaultValues: { name: '' },
    mode: 'all',
  })

  return (
    <form onSubmit={handleSubmit((values) => save(values))}>
      <label>
        Name{' '}
        <input {...register('name', { required: 'Enter a name' })} />
      </label>
      <p role="alert">{formState.errors.name?.message}</p>
      <button>Join</button>
    </form>
  )
}
