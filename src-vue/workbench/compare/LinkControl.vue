<script setup lang="ts">
import { computed, ref } from 'vue'
import { FRAMEWORK_NAMES, FRAMEWORKS, type Framework } from '../../../shared/helpers/framework'
import { countTasks } from '../../../shared/tasks'
import { summary } from '../../../shared/tasks/labels'
import { messageOf } from '../../../shared/helpers/text'
import ModalDialog from '../ui/ModalDialog.vue'
import ToggleSwitch from '../ui/ToggleSwitch.vue'
import { useSession } from './session'

const { desk, timeline } = useSession()
const isAsking = ref(false)
const refusal = ref<string>()

const isLinked = computed({
  get: () => desk.mode.unlinked === null,
  set(value) {
    timeline.backToNow()
    refusal.value = undefined
    if (!value) desk.unlink()
    else if (desk.listsDiffer()) isAsking.value = true
    else keep('vue')
  },
})

function keep(framework: Framework): void {
  try {
    desk.link(framework)
    isAsking.value = false
  } catch (error) {
    refusal.value = messageOf(error)
    isAsking.value = true
  }
}
</script>

<template>
  <div class="link" :class="{ on: isLinked }">
    <ToggleSwitch v-model="isLinked" title="Repeat each gesture in the other app"
      >Linked</ToggleSwitch
    >

    <ModalDialog v-if="isAsking" label="Which list do you want to keep?" @close="isAsking = false">
      <div class="question">
        <h2>Which list do you want to keep?</h2>
        <p v-if="refusal" class="notice error" role="alert">
          Another tab has added tasks, and this list does not fit beside them. {{ refusal }}
        </p>
        <p v-else class="muted">
          The two lists differ. After linking, Undo brings back the other one.
        </p>
        <div v-for="side in FRAMEWORKS" :key="side" class="choice" :class="side">
          <span>{{ summary(countTasks(desk.pair.states()[side].tasks)) }}</span>
          <button class="primary" @click="keep(side)">
            Keep the {{ FRAMEWORK_NAMES[side] }} list
          </button>
        </div>
        <button class="push" @click="isAsking = false">Cancel</button>
      </div>
    </ModalDialog>
  </div>
</template>

<style scoped>
.link {
  display: grid;
  place-items: center;

  > button {
    position: relative;
    flex-direction: column;
    gap: 4px;
    width: 100%;
    padding-block: 8px;
    background: none;

    /* The wire between the panes, broken when unlinked. */
    &::before {
      content: '';
      position: absolute;
      inset: 16px 0 auto;
      z-index: -1;
      border-top: 2px dotted var(--line-strong);
    }
  }

  &.on > button::before {
    border-top: 2px solid var(--accent);
  }
}

.question {
  display: grid;
  gap: 10px;
  padding: 22px;

  h2 {
    font-size: 19px;
  }
}

.choice {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  padding: 10px 10px 10px 14px;
  border-radius: var(--radius);
  background: var(--tint);

  button {
    min-width: 160px;
    min-height: 34px;
  }
}

@media (width < 860px) {
  .link > button {
    flex-direction: row;
    gap: 8px;
    width: auto;

    &::before {
      display: none;
    }
  }
}
</style>
