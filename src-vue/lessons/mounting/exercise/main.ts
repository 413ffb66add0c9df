import { createApp } from 'vue'
import { flight, gate } from './plugins'
import Ticket from './Ticket.vue'

createApp(Ticket, { seat: '14C' })
  .use(flight, 'TD 204')
  .use(gate, 'B7')
  .mount('#app')
