<script setup lang="ts">
import { computed } from 'vue'
import { STEPS } from '../../../shared/lessons/multi-step-form/steps'
import { useForm } from './form'

const { form, submit, back, reset } = useForm()
const fields = computed(() => STEPS[form.step])
</script>

<template>
  <form novalidate @submit.prevent="submit">
    <h2 v-if="fields">
      Step {{ form.step + 1 }} of {{ STEPS.length }}
    </h2>
    <h2 v-else>All done, {{ form.answers.Name }}</h2>
    <label v-for="field in fields" :key="field">
      {{ field }}
      <input v-model="form.answers[field]" required />
    </label>
    <p v-if="form.missing.length > 0" role="alert">
      Please fill in: {{ form.missing.join(', ') }}
    </p>
    <div class="row">
      <button type="button" :disabled="form.step === 0" @click="back">
        Back
      </button>
      <button :disabled="!fields">Next</button>
      <button type="button" @click="reset">Reset</button>
    </div>
  </form>
</template>
