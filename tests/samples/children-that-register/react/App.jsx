import Tab from './Tab'
import Tabs from './Tabs'

export default function App() {
  return (
    <Tabs>
      <Tab name="Map">Roads</Tab>
      <Tab name="Photo">Fields</Tab>
    </Tabs>
  )
}
