import Product from './Product'

export default function App() {
  return (
    <>
      <Product name="tea" />
      <Product name="jam" />
    </>
  )
}
