<script setup>
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { speak } from './i18n'

const { t, locale } = useI18n()
const cups = ref(0)
const summary = computed(() => t('cups', cups.value))
</script>

<template>
  <h1>{{ t('welcome', { name: 'Ann' }) }}</h1>
  <button @click="cups++">More</button>
  <button @click="speak('fr')">French</button>
  <button @click="locale = 'en'">English</button>
  <p>{{ summary }}: {{ $n(cups * 2.5, 'price') }} in {{ locale }}</p>
  <p>{{ $t('pair', ['milk', 'sugar']) }}. {{ $t('leave') }}</p>
  <p v-if="$te('pair')">{{ $d(0) }}</p>
  <ol>
    <li v-for="step in $tm('steps')" :key="step">{{ $rt(step) }}</li>
  </ol>
  <i18n-t keypath="terms" tag="p" class="small">
    <template #link><a href="/terms">terms</a></template>
    <template #name>{{ cups > 1 ? 'regular' : 'guest' }}</template>
  </i18n-t>
  <i18n-t keypath="pair">
    <b>this</b>
    <i>that</i>
  </i18n-t>
</template>
