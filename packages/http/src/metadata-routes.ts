export { readMarketDataById, readMarketDataByName } from '@wellhead/protocol';
