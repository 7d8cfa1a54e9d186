import axios from 'axios';
import { expectTypeOf, it } from 'vitest';
import type { ClientConfig } from './options.js';

const baseUrl = 'http://localhost/';

it('gives a wrapper that is written in place the types of axios', () => {
  const options: ClientConfig = {
    baseUrl,
    axios: { request: (config) => axios.request({ ...config, timeout: config.timeout ?? 1 }) },
  };
  expectTypeOf(options).toExtend<ClientConfig>();
});

it('takes an axios whose types are not ours', () => {
  interface OldAxios {
    request(config: { url: number }): Promise<string>;
  }
  expectTypeOf<OldAxios>().toExtend<ClientConfig['axios']>();
  expectTypeOf<{ request: string }>().not.toExtend<ClientConfig['axios']>();
});
