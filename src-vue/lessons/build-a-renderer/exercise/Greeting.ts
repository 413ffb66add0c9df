import { Fragment, h } from 'vue'

interface Props {
  name: string
}

function Name({ name }: Props) {
  return h('b', name)
}

export default function Greeting({ name }: Props) {
  return h(Fragment, [
    h('p', ['Hello, ', h(Name, { name })]),
    name.length > 5 && h('i', [name.length, ' letters']),
    name === '' ? h('i', 'Who is there?') : null,
  ])
}
