// Apart from the list of all libraries, which a frame has no need to carry.

export const TEST_RUNNER = 'vue-react-tandem/test-runner'

/** The frame's own parts that few programs need. The bundler imports them, and the user does not. */
export const STAND_INS = 'tandem:stand-ins'
export const XHR = 'tandem:xhr'
export const PUBLIC_IMAGES = 'tandem:public-images'
