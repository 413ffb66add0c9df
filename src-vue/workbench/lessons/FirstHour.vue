<script setup lang="ts">
import { FIRST_HOUR } from '../../../shared/lessons/order'
import { lessonTitle } from './catalogue'
import ProgressMark from './ProgressMark.vue'
import { chooseWay } from './way'
</script>

<template>
  <div class="ways no-print">
    <section class="panel">
      <h2>The first hour</h2>
      <p class="muted">
        {{ FIRST_HOUR.length }} lessons, which are enough to port a first component.
      </p>
      <ol>
        <li v-for="slug in FIRST_HOUR" :key="slug">
          <RouterLink :to="`/lessons/${slug}`" @click="chooseWay('first hour')"
            ><ProgressMark :slug="slug" />{{ lessonTitle(slug) }}</RouterLink
          >
        </li>
      </ol>
    </section>
    <section class="panel">
      <h2>Then make it yours</h2>
      <p>
        <RouterLink to="/playground">Bring your own component</RouterLink><br /><span class="muted"
          >Port it, and have the original check you.</span
        >
      </p>
      <p>
        <RouterLink to="/capstone">The capstone</RouterLink><br /><span class="muted"
          >Port a whole task manager, step by step.</span
        >
      </p>
    </section>
  </div>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: 2fr 1fr;
  gap: 16px;
  font-size: 14px;

  @media (width < 760px) {
    grid-template-columns: minmax(0, 1fr);
  }
}

section {
  display: grid;
  align-content: start;
  gap: 8px;
  padding: 16px 18px;
}

h2 {
  font-size: 17px;
}

p a {
  font-weight: 550;
}

ol {
  margin: 0;
  padding: 0;
  columns: 240px;
  list-style: none;

  a {
    display: flex;
    align-items: center;
    gap: 10px;
    padding-block: 3px;
    color: inherit;
    font-weight: 550;
    text-decoration: none;

    &:hover {
      color: var(--accent);
    }
  }
}
</style>
