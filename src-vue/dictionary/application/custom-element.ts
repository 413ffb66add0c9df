import { defineCustomElement } from 'vue'
import Chart from '../parts/Chart.vue'

customElements.define('my-chart', defineCustomElement(Chart))
