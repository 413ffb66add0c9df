<script setup lang="ts">
import { TRACKS } from '../../../shared/lessons/provide-inject/tracks'
import { usePlayer } from './player'

const { state } = usePlayer()
</script>

<template>
  <h2>{{ TRACKS[state.track] }}</h2>
</template>
