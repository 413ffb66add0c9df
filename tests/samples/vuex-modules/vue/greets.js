import { mapGetters } from 'vuex'

export default {
  computed: {
    ...mapGetters('session', ['name', 'isKnown']),
    greeting() {
      return this.isKnown ? `Hello, ${this.name}` : 'Hello'
    },
  },
}
