import { useState } from 'react'
import { Link, Outlet } from 'react-router'
import BaseButton from './BaseButton'
import { CustomLink, describeRoutes, pathTo } from './navigation'
import router from './router'

export default function App() {
  const [count, setCount] = useState(0)

  return (
    <>
      {describeRoutes(router.routes)?.map((page) => (
        <Link key={page.path} to={pathTo(page.path)}>
          {page.name}
        </Link>
      ))}
      <CustomLink to="/about">
        {({ href, navigate, isActive }) => (
          <li>
            <a href={href} onClick={navigate}>
              More
            </a>{' '}
            is {isActive ? 'on show' : 'hidden'}
          </li>
        )}
      </CustomLink>
      <BaseButton to={{ name: 'Counter' }}>Start</BaseButton>
      <Outlet
        context={{
          count,
          onAdd: (value) => setCount((previous) => previous + value),
        }}
      />
    </>
  )
}
