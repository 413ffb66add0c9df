import { Link } from 'react-router'
import { pathTo } from './navigation'

export default function BaseButton({ to, children }) {
  const Tag = to ? Link : 'button'

  return <Tag to={to && pathTo(to)}>{children}</Tag>
}
