import {
  Component,
  createElement,
  render,
  type Props,
} from './renderer'

function Badge({ children }: Props) {
  return createElement('span', { className: 'badge' }, children)
}

class Dish extends Component {
  render() {
    const { name, children } = this.props
    const order = () => console.log('Ordered', name)
    return createElement(
      'section',
      { className: 'card' },
      createElement('h2', null, String(name)),
      children,
      createElement('button', { onClick: order }, 'Order'),
    )
  }
}

const menu = createElement(
  Dish,
  { name: 'Lentil soup' },
  createElement(Badge, null, 'Vegan'),
)

console.log('The node has', Object.keys(menu).join(', '))
console.log('Its props are', Object.keys(menu.props).join(', '))
render(menu, document.getElementById('app')!)
