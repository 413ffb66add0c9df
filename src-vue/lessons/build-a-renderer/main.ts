import { h, mount, type Context, type Props } from './renderer'

function Badge(_props: Props, { slots }: Context) {
  return h('span', { class: 'badge' }, slots.default?.())
}

const Dish = {
  setup(props: Props, { slots }: Context) {
    const order = () => console.log('Ordered', props.name)
    return () =>
      h('section', { class: 'card' }, [
        h('h2', null, String(props.name)),
        slots.default?.(),
        h('button', { onClick: order }, 'Order'),
      ])
  },
}

const menu = h(Dish, { name: 'Lentil soup' }, () =>
  h(Badge, null, () => 'Vegan'),
)

console.log('The node has', Object.keys(menu).join(', '))
console.log('Its props are', Object.keys(menu.props).join(', '))
mount(menu, document.getElementById('app')!)
