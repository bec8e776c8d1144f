import { filenameOf, saveFile } from '@roundtrip/core';
import { useFetch, useRequest } from '@roundtrip/react';
import { Download as DownloadIcon, FileText, FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { downloadFile, listFiles, uploadFile } from '../api/endpoints';
import { type Attachment, MAX_FILE_BYTES } from '../api/model';
import { toast } from '../browser/toast';
import { Card } from '../components/card';
import { Failure, Skeleton } from '../components/feedback';
import { formatBytes, Transfer } from '../components/transfer';

/** A file is a body like any other, and `withProgress` reports how much of it has gone or come. */
export function FilesPage(): ReactNode {
  const { data, error, withLoader, refetch } = useFetch(listFiles());

  return (
    <>
      <Upload />
      <Card title="On the server">
        {withLoader && <Skeleton />}
        <Failure error={error} onRetry={refetch} />
        <ul className="rows files">
          {data?.map((file) => (
            <Download key={file.id} file={file} />
          ))}
        </ul>
      </Card>
    </>
  );
}

function Upload(): ReactNode {
  const upload = useRequest({
    request: (file: File) => uploadFile({ query: { name: file.name }, body: file }),
    withProgress: true,
  });

  return (
    <Card title="Upload">
      <div className="upload">
        <FileUp />
        <p>{upload.fetching ? upload.input?.name : `Any file of up to ${formatBytes(MAX_FILE_BYTES)}`}</p>
        {upload.fetching ? (
          <Transfer label="Upload" progress={upload.uploadProgress} onCancel={upload.cancel} />
        ) : (
          <div className="toolbar">
            <label className="button">
              Choose a file
              <input type="file" onChange={({ target }) => target.files?.[0] && upload.fetch(target.files[0])} />
            </label>
            <button type="button" className="primary" onClick={() => upload.fetch(sampleFile())}>
              Send a 40 MB sample
            </button>
          </div>
        )}
      </div>
      <Failure error={upload.error} />
    </Card>
  );
}

function Download({ file }: { file: Attachment }): ReactNode {
  const download = useRequest({
    ...downloadFile({ params: { id: file.id } }),
    withProgress: true,
    onSuccess: (blob, { headers }) => saveFile(blob, filenameOf(headers) ?? 'download'),
    onError: toast,
  });

  return (
    <li>
      <FileText />
      <span className="grow">
        {file.name} <small>{formatBytes(file.bytes)}</small>
      </span>
      {download.fetching ? (
        <Transfer label="Download" progress={download.progress} onCancel={download.cancel} />
      ) : (
        <button type="button" onClick={() => download.fetch()}>
          <DownloadIcon /> Download
        </button>
      )}
    </li>
  );
}

function sampleFile(): File {
  return new File([new Uint8Array(40_000_000)], 'Sample ride.bin');
}
