export default {
  data: () => ({ count: 0 }),
  computed: {
    twice() {
      return this.count * 2
    },
  },
  methods: {
    increment() {
      this.count++
    },
  },
}
