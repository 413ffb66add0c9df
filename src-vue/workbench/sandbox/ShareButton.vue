<script setup lang="ts">
import { ref } from 'vue'
import { encodeShare, type SharedCode } from '../../../shared/sandbox/share'
import { messageOf } from '../../../shared/helpers/text'
import CopyButton from '../ui/CopyButton.vue'
import ModalDialog from '../ui/ModalDialog.vue'

const { code } = defineProps<{ code: () => SharedCode }>()
const result = ref<{ link: string; problem?: string }>()

async function share(): Promise<void> {
  try {
    const url = new URL(`#/playground?share=${await encodeShare(code())}`, location.href)
    result.value = { link: url.href }
  } catch (error) {
    result.value = { link: '', problem: messageOf(error) }
  }
}
</script>

<template>
  <button class="quiet" @click="share">Share</button>
  <ModalDialog v-if="result" label="Share this code" @close="result = undefined">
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
        <button @click="result = undefined">Close</button>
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
