<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { encodeShare, type SharedCode } from '../../../shared/sandbox/share'
import { messageOf } from '../../../shared/helpers/text'
import CopyButton from '../ui/CopyButton.vue'
import ModalDialog from '../ui/ModalDialog.vue'

const { code } = defineProps<{ code: () => SharedCode }>()
const emit = defineEmits<{ close: [] }>()
const result = ref<{ link: string; problem?: string }>()

onMounted(async () => {
  try {
    const url = new URL(`#/playground?share=${await encodeShare(code())}`, location.href)
    result.value = { link: url.href }
  } catch (error) {
    result.value = { link: '', problem: messageOf(error) }
  }
})
</script>

<template>
  <ModalDialog v-if="result" label="Share this code" @close="emit('close')">
    <div class="share">
      <h2>Share this code</h2>
      <p v-if="result.problem" class="notice error" role="alert">{{ result.problem }}</p>
      <template v-else>
        <p class="muted">The code is in the link itself. Nothing is uploaded.</p>
        <input
          readonly
          aria-label="Share link"
          :value="result.link"
          @focus="($event.target as HTMLInputElement).select()"
        />
      </template>
      <div>
        <button @click="emit('close')">Close</button>
        <CopyButton v-if="result.link" label="Copy link" is-primary :text="() => result!.link" />
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.share {
  display: grid;
  gap: 10px;
  padding: 22px;

  h2 {
    font-size: 19px;
  }

  input {
    height: 36px;
    font: 12px var(--mono);
  }

  div {
    display: flex;
    justify-content: end;
    gap: 8px;
  }
}
</style>
