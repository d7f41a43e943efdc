import { useMemo, useState } from 'preact/hooks';
import { Api, Unauthorized } from '../data/api.ts';
import type { Open } from '../data/chip.ts';
import { asJson, deviceName, openDevice, type Device } from '../data/remote.ts';
import { formatSize, plural } from '../format.ts';
import { readKeys, type KeyInputs } from './keys.tsx';
import { useLoaded } from './loading.ts';
import { Notice, Pending } from './parts.tsx';
import { readSettings, type SettingsText } from './settings.tsx';
import { useTask } from './tasks.tsx';

interface Images {
  readonly images: readonly { readonly path: string; readonly size: number }[];
  readonly truncated: boolean;
}

export function TokenForm({ onToken, refused }: { onToken: (token: string) => void; refused?: boolean }) {
  const [token, setToken] = useState('');
  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        onToken(token.trim());
      }}
    >
      <h2>On the server</h2>
      {refused && <Notice tone="damage">The server does not accept that token.</Notice>}
      <p class="muted">Follow the link that "ubi serve" printed, or enter its UBI_TOKEN.</p>
      <div class="row">
        <input
          class="grow"
          type="password"
          aria-label="Token"
          required
          value={token}
          onInput={(event) => setToken(event.currentTarget.value)}
        />
        <button class="primary">Connect</button>
      </div>
    </form>
  );
}

async function survey(api: Api) {
  try {
    const [{ devices }, files] = await Promise.all([
      api.get<{ devices: Device[] }>('/devices'),
      api.get<Images>('/images'),
    ]);
    return { devices, ...files };
  } catch (error) {
    if (error instanceof Unauthorized) return 'refused';
    throw error;
  }
}

interface Props {
  token: string;
  open: Open;
  settings: SettingsText;
  keys: KeyInputs;
  onToken: (token: string) => void;
}

export function ServerPanel({ token, open, settings, keys, onToken }: Props) {
  const api = useMemo(() => new Api(token), [token]);
  const run = useTask();
  const [detached, setDetached] = useState<Device>();
  const { value, error } = useLoaded(() => survey(api), [detached]);
  if (value === 'refused') return <TokenForm refused onToken={onToken} />;
  if (!value) return <Pending label="Asking the server" error={error} />;

  const { devices, images, truncated } = value;
  const attach = (name: string, request: () => object | Promise<object>) =>
    open(name, async () => openDevice(api, await api.send<Device>('POST', '/devices', await request())));
  const attachFile = (path: string, readOnly?: boolean) =>
    attach(path, async () => ({
      path,
      readOnly,
      ...readSettings(settings),
      ...asJson(await readKeys(keys)),
    }));
  const detach = (device: Device) =>
    run(`Detaching ${deviceName(device)}`, async () => {
      if (device.source === 'chip' && !confirm('An emulated chip is lost when it is detached. Go on?'))
        return;
      await api.fetch(`/devices/${device.number}`, { method: 'DELETE' });
      setDetached(device);
    });

  return (
    <section class="card stack">
      <div class="row">
        <h2 class="grow">On the server</h2>
        <button onClick={() => attach('a new chip', () => ({ chip: {} }))}>New emulated chip</button>
      </div>
      <ul class="lines">
        {devices.map((device) => (
          <li key={device.number} aria-label={deviceName(device)}>
            <span class="grow">
              <strong>{deviceName(device)}</strong>{' '}
              <span class="muted">
                device {device.number} · {plural(device.info.volumes.length, 'volume')}
                {device.readOnly && ' · read-only'}
              </span>
            </span>
            <button class="quiet" onClick={() => void detach(device)}>
              Detach
            </button>
            <button onClick={() => open(deviceName(device), async () => openDevice(api, device))}>
              Open
            </button>
          </li>
        ))}
        {images
          .filter(({ path }) => devices.every((device) => device.path !== path))
          .map(({ path, size }) => (
            <li key={path} aria-label={path}>
              <span class="grow">
                <strong>{path}</strong> <span class="muted">{formatSize(size)}</span>
              </span>
              <button class="quiet" onClick={() => attachFile(path)}>
                Open to edit
              </button>
              <button onClick={() => attachFile(path, true)}>View</button>
            </li>
          ))}
      </ul>
      {images.length === 0 && <p class="muted">Its folder has no files.</p>}
      {truncated && <p class="muted">The folder has more files than the server lists.</p>}
    </section>
  );
}
