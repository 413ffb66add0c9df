<script>
import { mapActions, mapGetters, mapMutations, mapState } from 'vuex'
import greets from './greets'

export default {
  mixins: [greets],
  data: () => ({ status: '' }),
  computed: {
    ...mapState({ lines: (state) => state.basket.lines }),
    ...mapGetters('basket', { price: 'total' }),
  },
  methods: {
    ...mapActions('basket', ['add', 'addOffers']),
    ...mapMutations({ remove: 'basket/removeLine' }),
    leave() {
      this.$store.dispatch('session/leave').then(() => (this.status = 'Gone'))
    },
  },
}
</script>

<template>
  <h1 :title="name">{{ greeting }}</h1>
  <button @click="add('Tea')">Add</button>
  <button @click="addOffers">Offers</button>
  <button @click="leave">Leave</button>
  <button v-for="line in lines" :key="line.name" @click="remove(line)">
    {{ line.count }} {{ line.name }}
  </button>
  <p>{{ price }} to pay, {{ $store.state.session.discount }} off {{ status }}</p>
</template>
