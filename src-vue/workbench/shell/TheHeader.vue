<script setup lang="ts">
import logo from '../../../shared/styles/logo.svg'
import { chooseTheme, otherTheme } from '../../../shared/browser/theme'
import SiteSearch from './SiteSearch.vue'
import { theme } from './theme'

const SECTIONS = [
  { label: 'Compare', to: '/', matches: /^\/(active|completed)?$/ },
  { label: 'Lessons', to: '/lessons', matches: /^\/(lessons|capstone)/ },
  { label: 'Dictionary', to: '/dictionary', matches: /^\/dictionary/ },
  { label: 'Playground', to: '/playground', matches: /^\/playground/ },
]
</script>

<template>
  <header class="no-print">
    <div class="bar">
      <a class="brand" href="#/"><img :src="logo" alt="" width="28" height="28" />Tandem</a>
      <nav aria-label="Main">
        <RouterLink
          v-for="{ label, to, matches } in SECTIONS"
          :key="to"
          :to="to"
          :aria-current="matches.test($route.path) ? 'page' : undefined"
        >
          {{ label }}
        </RouterLink>
      </nav>
      <SiteSearch class="push" />
      <button
        class="icon theme"
        title="Theme"
        :aria-label="`Switch the page to the ${otherTheme(theme)} theme`"
        @click="chooseTheme(otherTheme(theme))"
      />
    </div>
  </header>
</template>

<style scoped>
header {
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 10px;
  max-width: var(--page-width);
  margin: 0 auto;
  padding: 0 var(--gutter);
}

.brand {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 48px;
  color: inherit;
  font-size: 17px;
  font-weight: 700;
  letter-spacing: -0.02em;
  text-decoration: none;
}

nav {
  display: flex;
  align-self: stretch;
  margin-left: 14px;

  a {
    display: grid;
    place-items: center;
    min-height: 38px;
    padding: 0 12px;
    color: var(--muted);
    font-size: 14px;
    font-weight: 500;
    text-decoration: none;
    outline-offset: -4px;

    &:hover {
      color: var(--text);
    }

    &[aria-current] {
      box-shadow:
        0 1px var(--text),
        inset 0 -1px var(--text);
      color: var(--text);
    }
  }
}

@media (width < 700px) {
  nav {
    order: 1;
    width: 100%;
    margin: 0;

    a {
      flex: 1;
      padding-inline: 4px;
    }
  }
}
</style>
