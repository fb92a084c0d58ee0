import { Alert, Anchor, Button, Center, Paper, PasswordInput, Stack, TextInput, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { Client, type Credential } from '@wagewright/client';
import { sessions } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { Brand } from '../shell/brand';
import { ErrorAlert } from '../ui/error-alert';
import { Form } from '../ui/form';
import { keepTenantIdentifier, keptTenantIdentifier } from './credential';
import { identityOfKey } from './session';

interface SignInPageProps {
  readonly hasEnded: boolean;
  readonly onSignIn: (credential: Credential) => void;
}

export function SignInPage({ hasEnded, onSignIn }: SignInPageProps): ReactNode {
  useDocumentTitle('Sign in · Wagewright');
  const [usesKey, setUsesKey] = useState(false);
  const [tenantIdentifier, setTenantIdentifier] = useState(keptTenantIdentifier);
  const [userIdentifier, setUserIdentifier] = useState('');
  const [secret, setSecret] = useState('');

  const signIn = useMutation({
    async mutationFn(): Promise<Credential> {
      if (usesKey) {
        await identityOfKey(new Client(location.origin, secret.trim()));
        return secret.trim();
      }
      const body = { tenantIdentifier, userIdentifier, password: secret };
      const { token } = await new Client(location.origin, null).call(sessions.signIn, {}, { body });
      keepTenantIdentifier(tenantIdentifier);
      return { token };
    },
    onSuccess: (credential) => onSignIn(credential),
  });
  const switchWay = (): void => {
    setUsesKey(!usesKey);
    setSecret('');
    signIn.reset();
  };

  return (
    <Center component="main" mih="100dvh" p="md">
      <Paper p="xl" w={400}>
        <Form onSubmit={signIn.mutate}>
          <Stack>
            <Brand />
            <Title order={1} size="h3">
              Sign in
            </Title>
            {hasEnded && <Alert>Your session has ended. Sign in again to go on.</Alert>}
            {!usesKey && (
              <>
                <TextInput
                  label="Tenant"
                  required
                  autoComplete="organization"
                  value={tenantIdentifier}
                  onChange={({ target }) => setTenantIdentifier(target.value)}
                />
                <TextInput
                  label="User"
                  required
                  autoComplete="username"
                  autoCapitalize="none"
                  value={userIdentifier}
                  onChange={({ target }) => setUserIdentifier(target.value)}
                />
              </>
            )}
            <PasswordInput
              label={usesKey ? 'API key' : 'Password'}
              description={usesKey && "The administrator's key also manages tenants, keys and shares."}
              required
              autoComplete={usesKey ? 'off' : 'current-password'}
              value={secret}
              onChange={({ target }) => setSecret(target.value)}
            />
            <ErrorAlert error={signIn.error} />
            <Button type="submit" loading={signIn.isPending}>
              Sign in
            </Button>
            <Anchor component="button" type="button" size="sm" onClick={switchWay}>
              {usesKey ? 'Use a password instead' : 'Use an API key instead'}
            </Anchor>
          </Stack>
        </Form>
      </Paper>
    </Center>
  );
}
