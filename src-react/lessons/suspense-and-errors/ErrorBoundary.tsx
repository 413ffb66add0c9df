import { Component, type ReactNode } from 'react'

interface Props {
  fallback: ReactNode
  children: ReactNode
}

export default class ErrorBoundary extends Component<Props> {
  state = { hasFailed: false }

  static getDerivedStateFromError() {
    return { hasFailed: true }
  }

  render() {
    const { fallback, children } = this.props
    return this.state.hasFailed ? fallback : children
  }
}
