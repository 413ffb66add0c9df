<script>
export default {
  data: () => ({ path: '' }),
  beforeRouteEnter(to, from, next) {
    next((page) => {
      page.path = to.path
    })
  },
}
</script>

<template>
  <p>Entered {{ path }}</p>
</template>
