import { createRoot, type Root } from 'react-dom/client'
import { Chart } from '../parts/components'

class ChartElement extends HTMLElement {
  #root?: Root

  connectedCallback() {
    this.#root = createRoot(this)
    this.#root.render(<Chart />)
  }

  disconnectedCallback() {
    this.#root?.unmount()
  }
}

customElements.define('my-chart', ChartElement)
