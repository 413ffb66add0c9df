import { ref } from 'vue'

export const playing = ref<string | null>(null)

export function toggle(name: string) {
  playing.value = playing.value === name ? null : name
}
