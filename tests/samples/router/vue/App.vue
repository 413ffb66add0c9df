<template>
  <nav>
    <RouterLink to="/books" active-class="here">Books</RouterLink>
    <RouterLink to="/staff">Staff</RouterLink>
    <RouterLink to="/old/3">Old</RouterLink>
  </nav>
  <RouterView />
</template>

<style scoped>
.here {
  color: rgb(255, 0, 0);
}
</style>
