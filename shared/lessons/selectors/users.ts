export interface User {
  id: number
  name: string
  team: string
}

const words = (text: string) => text.trim().split(/\s+/)

const FIRST = words(`
  Ada Bilal Cleo Dev Elif Femi Greta Hugo Ines Jun
  Kofi Lena Mira Nils Omar Priya Quinn Rosa Sami Tara
  Uma Viktor Wen Ximena Yusuf Zoe Arlo Bea Cyrus Dara
  Emil Farah Gus Hana Ivo Jade Kai Luca Marco Noor`)

const LAST = words(`
  Abara Berg Costa Dunn Eze Falk Gill Holm Ito Joshi
  Kaya Lund Moss Novak Okoye Park Quist Reyes Silva Toth
  Ueda Vega Wolfe Young Zaman`)

const TEAMS = ['Design', 'Research', 'Sales', 'Support']

export function generateUsers(): User[] {
  return Array.from({ length: 1000 }, (_, id) => {
    const round = Math.floor(id / FIRST.length)
    const first = id % FIRST.length
    const last = (first + round) % LAST.length
    return {
      id,
      name: `${FIRST[first]} ${LAST[last]}`,
      team: TEAMS[id % TEAMS.length]!,
    }
  })
}

/** Finds names with the query's letters in order, gaps allowed. */
export function search(users: User[], query: string): User[] {
  const letters = query.toLowerCase()
  return users.filter(({ name }) => {
    let found = 0
    for (const letter of name.toLowerCase()) {
      if (letter === letters[found]) found++
    }
    return found === letters.length
  })
}
