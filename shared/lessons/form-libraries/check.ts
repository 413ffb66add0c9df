import type { Expectation } from '../checks'

export const twins: Expectation[] = [
  {
    that: 'The address and the message follow the keys, and only a good name is sent.',
    async run(page) {
      await page.click('Join')
      await page.see('Choose a name')
      await page.fill('Name', 'adalovelace')
      await page.see('example.com/adalovelace')
      await page.see('Eight letters at most')
      await page.fill('Name', 'ada')
      await page.notSee('Eight letters at most')
      await page.click('Join')
      await page.expect('the console', page.logs, ['Joined as ada'])
    },
  },
  {
    that: 'A key that changes no error renders Vue’s App, and not React’s.',
    async run(page) {
      await page.fill('Name', 'ad')
      await page.wait(50)
      const before = page.renders('App')
      await page.press('a')
      await page.see('example.com/ada')
      await page.wait(50)
      const hasRendered = () => page.renders('App') > before
      await page.expect('a render of App', hasRendered, page.framework === 'vue')
    },
  },
]

export const trap: Expectation[] = [
  {
    that: 'The address stays behind until an error causes a render.',
    async run(page) {
      await page.fill('Name', 'ada')
      await page.wait(100)
      await page.notSee('example.com/a')
      await page.press('lovela')
      await page.see('example.com/adalovela')
    },
  },
]

export const exercise: Expectation[] = [
  {
    that: 'A bad booking shows both messages, and is not made.',
    async run(page) {
      await page.fill('Guests', '9')
      await page.click('Book')
      await page.see('One to six guests')
      await page.see('Choose a place')
      await page.notSee('Table for')
    },
  },
  {
    that: 'A good booking is made, with the guests as a number.',
    async run(page) {
      await page.expect('the Guests field', () => page.field('Guests').value, '2')
      await page.fill('Guests', '3')
      await page.click('Outside')
      await page.ensure(
        'Outside to be pressed',
        () => page.control('Outside').ariaPressed === 'true',
      )
      await page.click('Book')
      await page.see('Table for 3, Outside')
    },
  },
  {
    that: 'React Hook Form holds the values, and the schema checks them.',
    async run(page) {
      if (page.framework === 'vue') return
      if (!page.imports('react-hook-form', 'useForm') || !page.imports('@hookform/resolvers/zod'))
        throw new Error('The code needs both useForm and zodResolver.')
    },
  },
]
