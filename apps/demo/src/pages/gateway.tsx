import { useFetch, useRequest } from '@roundtrip/react';
import { Cloud, CloudRain, Sun } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { getBilling, getForecast } from '../api/endpoints';
import { Card } from '../components/card';
import { Failure, Skeleton } from '../components/feedback';

const CITIES = ['Lisbon', 'Oslo', 'Kyoto', 'Nairobi'];
const SKIES = { sun: <Sun />, cloud: <Cloud />, rain: <CloudRain /> };

/** To the page, the third party is one more path of its own API. The gateway is in server/gateway.ts. */
export function GatewayPage(): ReactNode {
  const [city, setCity] = useState('Lisbon');
  const forecast = useFetch({ ...getForecast({ params: { city } }), keepPreviousData: true, staleTime: 60_000 });
  const billing = useRequest(getBilling());

  const cities = CITIES.map((each) => (
    <button key={each} type="button" aria-pressed={each === city} onClick={() => setCity(each)}>
      {each}
    </button>
  ));
  const askForBilling = (
    <button type="button" disabled={billing.fetching} onClick={() => billing.fetch()}>
      Ask for the billing details
    </button>
  );

  return (
    <>
      <Card title={`Riding weather in ${forecast.data?.city ?? city}`} aside={cities}>
        {forecast.status === 'LOADING' && <Skeleton />}
        <Failure error={forecast.error} onRetry={forecast.refetch} />
        <ul className="forecast" aria-busy={forecast.placeholder}>
          {forecast.data?.days.map(({ day, sky, celsius }) => (
            <li key={day} data-sky={sky}>
              {day} {SKIES[sky]} <strong>{celsius}°</strong> <small>{sky}</small>
            </li>
          ))}
        </ul>
      </Card>
      <Card title="Only forecasts get through" aside={askForBilling}>
        <p className="hint">
          The same token could read the billing details, but the gateway allows only <code>GET /v1/forecasts/*</code>.
        </p>
        <Failure error={billing.error} />
      </Card>
    </>
  );
}
